import { exportForGodot } from '../../../engine/internal.ts';
import { formatRuleList, type RuleList } from '../../../sheets/rules.ts';
import { getChecked } from '../../core/document/checked.ts';
import { download, fileNameFor } from '../../core/files/download.ts';
import { tell } from '../../ui/tell.tsx';
import { toast } from '../../ui/toasts.tsx';

/** Downloads a list in the spellings of Rule-Based Godot, and says what in it the plugin does not have. */
export function exportList(name: string, original: RuleList): void {
  const { list, additions } = exportForGodot(original, getChecked().vocabulary);
  const fileName = fileNameFor(name, '.rules.json');
  download(fileName, formatRuleList(list));
  if (additions.length === 0) return toast(`Exported ${fileName}. It uses nothing that Rule-Based Godot lacks.`);
  tell(
    `Exported ${fileName}`,
    'Playsheet reads all of it. These rules use additions of its own, which Rule-Based Godot does not have.',
    additions.map(({ label, uses }) => `${label}: ${uses.join(', ')}`),
  );
}
