/** Made by the build: the drawings of all Lucide's icons. */
declare module 'virtual:all-icons' {
  const icons: readonly import('lucide-react').LucideIconData[];
  export default icons;
}
