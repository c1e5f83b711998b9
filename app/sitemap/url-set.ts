/**
 * Remembers URLs by a 64-bit hash: 16 MB for a million, where their text would take over 100. The
 * odds that two of a million are taken for one are about 1 in 30 million.
 */
export class UrlSet {
  /** Two words a slot. The first is never 0 in a slot that is used. */
  #slots = new Int32Array(2 * 1024);
  #size = 0;

  /** False if it was there already. */
  add(url: string): boolean {
    let high = 0x811c9dc5 | 0;
    let low = url.length;
    for (let at = 0; at < url.length; at++) {
      const code = url.charCodeAt(at);
      high = Math.imul(high ^ code, 0x9e3779b1);
      high ^= high >>> 15;
      low = Math.imul(low + code, 0x85ebca6b);
      low ^= low >>> 13;
    }
    if (!this.#place(high || 1, low)) return false;
    if (++this.#size > this.#slots.length / 4) this.#grow();
    return true;
  }

  #place(high: number, low: number): boolean {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let at = (low << 1) & mask;
    while (slots[at] !== 0) {
      if (slots[at] === high && slots[at + 1] === low) return false;
      at = (at + 2) & mask;
    }
    slots[at] = high;
    slots[at + 1] = low;
    return true;
  }

  #grow(): void {
    const former = this.#slots;
    this.#slots = new Int32Array(former.length * 2);
    for (let at = 0; at < former.length; at += 2) {
      const high = former[at];
      if (high) this.#place(high, former[at + 1] ?? 0);
    }
  }
}
