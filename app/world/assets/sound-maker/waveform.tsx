const COLUMNS = 240;

/** The highest and the lowest sample of each stretch of a sound. */
export function Waveform({ samples }: { samples: Float32Array }) {
  const columns = Array.from({ length: COLUMNS }, (_, column) => {
    const edge = (at: number) => Math.floor((at * samples.length) / COLUMNS);
    const part = samples.subarray(edge(column), edge(column + 1) + 1);
    return `M${column + 0.5} ${(-Math.max(...part) - 0.01).toFixed(2)}V${(0.01 - Math.min(...part)).toFixed(2)}`;
  });
  return (
    <svg viewBox={`0 -1 ${COLUMNS} 2`} preserveAspectRatio="none" role="img" aria-label="Waveform">
      <path d={columns.join('')} />
    </svg>
  );
}
