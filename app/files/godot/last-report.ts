import { FileText } from 'lucide-react';
import type { Command } from '../../core/commands/command.ts';

let showLast: (() => void) | undefined;

/** The report is a list of things to mend, so it can be called back after each. */
export function keepReport(show: () => void): void {
  showLast = show;
}

export function reportCommands(): Command[] {
  if (!showLast) return [];
  return [
    {
      label: 'Show the last import report',
      group: 'Project',
      icon: FileText,
      keywords: ['godot', 'tiled', 'aseprite'],
      run: showLast,
    },
  ];
}
