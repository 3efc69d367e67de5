/** `String.fromCharCode` takes only so many arguments. */
const CHUNK = 8192;

export function toDataUrl(type: string, bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return `data:${type};base64,${btoa(text)}`;
}

/** Throws if the URL is not in base 64. */
export function fromDataUrl(data: string): Uint8Array<ArrayBuffer> {
  const text = atob(data.slice(data.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
