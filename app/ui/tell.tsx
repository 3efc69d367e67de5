import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { showDialog } from './dialogs.tsx';

/** A dialog that only informs, with a list of particulars. */
export function tell(title: string, description: string, particulars: readonly string[]): void {
  showDialog((close) => (
    <Dialog
      title={title}
      description={description}
      width={540}
      onClose={close}
      footer={
        <Button variant="primary" onClick={close}>
          OK
        </Button>
      }
    >
      <ul className="dialog-particulars">
        {particulars.map((particular, place) => (
          <li key={place}>{particular}</li>
        ))}
      </ul>
    </Dialog>
  ));
}
