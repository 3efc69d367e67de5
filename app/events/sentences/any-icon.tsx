import { icons, type LucideIcon } from 'lucide-react';
import { createElement, type ReactNode } from 'react';

const ALL = new Map<string, LucideIcon>(Object.entries(icons));

export default function AnyIcon({ name, fallback }: { name: string; fallback: ReactNode }) {
  const icon = ALL.get(name);
  return icon ? createElement(icon, { 'aria-hidden': true }) : fallback;
}
