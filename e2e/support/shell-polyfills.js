// What every supported browser has and the engines' bare shells lack. WebAssembly modules need the last three to load.
/* oxlint-disable no-extend-native */
for (const [name, method] of Object.entries({
  toSorted(compare) {
    return [...this].sort(compare);
  },
  toReversed() {
    return [...this].reverse();
  },
  toSpliced(...inputs) {
    const copy = [...this];
    copy.splice(...inputs);
    return copy;
  },
  with(index, value) {
    const copy = [...this];
    copy[index < 0 ? index + copy.length : index] = value;
    return copy;
  },
  findLastIndex(isWanted) {
    let index = this.length - 1;
    while (index >= 0 && !isWanted(this[index], index, this)) index--;
    return index;
  },
  findLast(isWanted) {
    return this[this.findLastIndex(isWanted)];
  },
})) {
  if (!(name in [])) Object.defineProperty(Array.prototype, name, { value: method, writable: true });
}

globalThis.atob ??= (text) => {
  const digits = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  let [bytes, bits, count] = ['', 0, 0];
  for (const digit of text.replace(/[\s=]/g, '')) {
    bits = (bits << 6) | digits.indexOf(digit);
    count += 6;
    if (count >= 8) bytes += String.fromCharCode((bits >> (count -= 8)) & 255);
  }
  return bytes;
};

globalThis.TextEncoder ??= class {
  encode(text = '') {
    return Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));
  }
};

globalThis.TextDecoder ??= class {
  decode(bytes = []) {
    return decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
  }
};
