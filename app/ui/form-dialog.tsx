import { useId, type ComponentProps, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';

interface FormDialogProps extends Omit<ComponentProps<typeof Dialog>, 'footer' | 'bare'> {
  /** The label of the button that accepts, such as "Add". */
  action: string;
  /** Until it is, neither that button nor Enter accepts. */
  isReady: boolean;
  onAccept: () => void;
  /** Buttons that stand before those two. */
  extra?: ReactNode;
  /** Called when any field changes. */
  onEdit?: () => void;
  /** Lays out the children, which otherwise stand in a column. */
  className?: string;
}

interface FormButtonsProps extends Pick<FormDialogProps, 'action' | 'isReady'> {
  /** The id of the form that they submit. */
  form: string;
  onCancel: () => void;
}

export function FormButtons({ form, action, isReady, onCancel }: FormButtonsProps) {
  return (
    <>
      <Button onClick={() => onCancel()}>Cancel</Button>
      <Button variant="primary" type="submit" form={form} disabled={!isReady}>
        {action}
      </Button>
    </>
  );
}

/** A dialog of fields, with a button to cancel and one to accept. */
export function FormDialog(props: FormDialogProps) {
  const { action, isReady, onAccept, extra, onEdit, className, children, ...dialog } = props;
  const id = useId();
  const footer = (
    <>
      {extra}
      <FormButtons form={id} action={action} isReady={isReady} onCancel={dialog.onClose} />
    </>
  );
  return (
    <Dialog {...dialog} footer={footer}>
      <form
        id={id}
        className={className ?? 'dialog-form'}
        onChange={onEdit}
        onSubmit={(event) => {
          event.preventDefault();
          if (isReady) onAccept();
        }}
      >
        {children}
      </form>
    </Dialog>
  );
}
