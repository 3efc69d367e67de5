/** Made by the build, from the providers' declarations. */
declare module 'virtual:provider-icons' {
  const icons: ReadonlyMap<string, import('lucide-react').LucideIcon>;
  export default icons;
}
