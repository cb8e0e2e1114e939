/** Hands a file to the browser to save. */
export function download(name: string, content: Blob): void {
  const anchor = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  anchor.click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** A file's name, from the words of a title. */
export function fileNameOf(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["figure"];
  return `${words.join("-").slice(0, 80)}.${extension}`;
}
