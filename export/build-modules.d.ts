/** Made by tooling/packaging/scripts-as-text.ts. */
declare module '*?script' {
  const text: string;
  export default text;
}

/** Made by tooling/packaging/page-chunks.ts. */
declare module 'virtual:page-chunks' {
  const chunks: Readonly<Record<string, import('./script.ts').Chunk>>;
  export default chunks;
}
