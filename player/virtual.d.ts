declare module 'virtual:player-library' {
  const library: string;
  export default library;
}
