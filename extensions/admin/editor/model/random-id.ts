export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return `P${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
