declare module 'virtual:player-library' {
  const library: import('./library.ts').Library;
  export default library;
}
