/** A sound asset of 8-bit silence, with an odd-sized chunk before its samples as some editors write. */
export function wavOf(seconds) {
  const [rate, samples] = [8000, Math.round(seconds * 8000)];
  const count = (number) => Buffer.from(Uint32Array.of(number).buffer);
  const chunk = (tag, body) =>
    Buffer.concat([Buffer.from(tag), count(body.length), body, Buffer.alloc(body.length % 2)]);
  const format = Buffer.concat([count(0x1_0001), count(rate), count(rate), count(0x8_0001)]);
  const parts = [chunk('fmt ', format), chunk('note', Buffer.from('odd')), chunk('data', Buffer.alloc(samples, 128))];
  const file = chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...parts]));
  return { kind: 'sound', data: `data:audio/wav;base64,${file.toString('base64')}` };
}
