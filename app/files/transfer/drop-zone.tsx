import { FileUp } from 'lucide-react';
import { useEffect, useState } from 'react';
import './files.css';
import { droppedFiles, openFiles } from '../../core/files/open-files.ts';

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files that are dropped anywhere, unless a panel has taken them by `preventDefault`. */
export function DropZone() {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const listeners = new AbortController();
    const { signal } = listeners;
    function onDragOver(event: DragEvent): void {
      if (!hasFiles(event)) return;
      setIsOver(!event.defaultPrevented);
      event.preventDefault();
    }
    function onDrop(event: DragEvent): void {
      if (!hasFiles(event) || event.defaultPrevented) return;
      event.preventDefault();
      if (event.dataTransfer) void droppedFiles(event.dataTransfer).then(openFiles);
    }
    addEventListener('dragover', onDragOver, { signal });
    addEventListener('dragleave', (event) => event.relatedTarget === null && setIsOver(false), { signal });
    addEventListener('drop', () => setIsOver(false), { signal, capture: true });
    addEventListener('drop', onDrop, { signal });
    return () => listeners.abort();
  }, []);
  return (
    isOver && (
      <div className="drop-zone">
        <p>
          <FileUp aria-hidden /> Drop a project or Godot files to open them, or a sheet, an image, a sound, a Tiled map
          or an Aseprite file to add it
        </p>
      </div>
    )
  );
}
