import { exportForGodot } from '../../engine/rules/godot-export.ts';
import { formatRuleList, type RuleList } from '../../sheets/rules.ts';
import { getChecked } from '../document/checked.ts';
import { download, fileNameFor } from '../files/download.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { showDialog } from '../ui/dialogs.tsx';
import { toast } from '../ui/toasts.tsx';
import './export-list.css';

/** Downloads a list in the spellings of Rule-Based Godot, and says what in it the plugin does not have. */
export function exportList(name: string, original: RuleList): void {
  const { list, additions } = exportForGodot(original, getChecked().vocabulary);
  const fileName = fileNameFor(name, '.rules.json');
  download(fileName, formatRuleList(list));
  if (additions.length === 0) return toast(`Exported ${fileName}. It uses nothing that Rule-Based Godot lacks.`);
  showDialog((close) => (
    <Dialog
      title={`Exported ${fileName}`}
      description="Playsheet reads all of it. These rules use additions of its own, which Rule-Based Godot does not have."
      width={520}
      onClose={close}
      footer={
        <Button variant="primary" onClick={close}>
          OK
        </Button>
      }
    >
      <ul className="rule-additions">
        {additions.map(({ rule, label, uses }) => (
          <li key={rule}>
            <span>{label}</span> <span className="muted">{uses.join(', ')}</span>
          </li>
        ))}
      </ul>
    </Dialog>
  ));
}
