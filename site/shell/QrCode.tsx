import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { encode } from "uqr";
import { Button, TextButton } from "../components/Button";

/** What a code of version 27 holds. A finer one cannot be read from a projector's screen. */
const mostBytes = 1465;
/** The standard's margin, in modules. */
const quietZone = 4;

/** Shows the link as a QR code that fills the window. It is made here, so the link goes to no server. */
export function QrCode({ link, title }: { link: string; title: string }) {
  const [isShown, setShown] = useState(false);
  if (link.length > mostBytes) return <p class="note">This link is too long for a QR code.</p>;
  return (
    <div>
      <TextButton onClick={() => setShown(true)}>Show it as a QR code</TextButton>
      {isShown && <Poster {...{ link, title }} onClose={() => setShown(false)} />}
    </div>
  );
}

function Poster({ link, title, onClose }: { link: string; title: string; onClose(): void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const { size, data } = useMemo(() => encode(link, { ecc: "L", boostEcc: true, border: quietZone }), [link]);
  const modules = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <dialog class="qr" ref={dialog} aria-label="QR code" onClose={onClose}>
      <svg viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code of the link" shape-rendering="crispEdges">
        <rect width={size} height={size} fill="#fff" />
        <path d={modules.join("")} fill="#000" />
      </svg>
      <div class="stack-4">
        <h2>{title.trim() || "Scan to open it"}</h2>
        <Button onClick={() => dialog.current?.close()}>Close</Button>
      </div>
    </dialog>
  );
}
