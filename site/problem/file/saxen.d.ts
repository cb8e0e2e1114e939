// The part of saxen that xlsx.ts uses. The package has no types of its own.
declare module "saxen" {
  type Decode = (text: string) => string;

  export class Parser {
    on(event: "openTag", hear: (name: string, attributes: () => Record<string, string>, decode: Decode) => void): void;
    on(event: "text", hear: (text: string, decode: Decode) => void): void;
    on(event: "closeTag" | "cdata", hear: (text: string) => void): void;
    /** Throws at XML that is not well formed. */
    parse(xml: string): void;
  }
}
