import { EXAMPLES } from '../../../sheets/examples/index.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { openExample } from './opening.ts';
import './saving.css';

export function ExampleList({ onClose }: { onClose: () => void }) {
  return (
    <Dialog
      title="Examples"
      description="Each opens as a project of your own, to play and to change."
      width={540}
      onClose={onClose}
    >
      <ul className="stored-list">
        {EXAMPLES.map((example) => (
          <li key={example.title} className="stored-row">
            <button
              type="button"
              className="stored-row-main"
              onClick={() => {
                onClose();
                void openExample(example);
              }}
            >
              <span className="stored-row-title">{example.title}</span>
              <span className="stored-row-detail">{example.description}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
