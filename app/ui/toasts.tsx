import { CircleAlert, X } from 'lucide-react';
import { create } from 'zustand';
import { Button } from './button.tsx';
import './feedback.css';

interface ToastOptions {
  /** An error stays until it is dismissed. */
  tone?: 'info' | 'error';
  action?: { label: string; run: () => void };
}

interface Toast extends ToastOptions {
  message: string;
}

const SHOWN_MS = 6000;
const MOST_SHOWN = 3;

const useToasts = create<{ toasts: readonly Toast[] }>(() => ({ toasts: [] }));

function dismiss(shown: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((each) => each !== shown) }));
}

/** Takes away a message that no longer holds. */
export function withdrawToast(message: string | undefined): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((each) => each.message !== message) }));
}

export function toast(message: string, options: ToastOptions = {}): void {
  const shown = { message, ...options };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((each) => each.message !== message), shown].slice(-MOST_SHOWN),
  }));
  if (options.tone !== 'error') setTimeout(() => dismiss(shown), SHOWN_MS);
}

export function ToastHost() {
  const toasts = useToasts((state) => state.toasts);
  return (
    <div className="toasts" role="log" aria-live="polite" aria-label="Notifications">
      {toasts.map((shown) => (
        <div key={shown.message} className="toast">
          {shown.tone === 'error' && <CircleAlert className="toast-error-icon" aria-hidden />}
          <span className="toast-message">{shown.message}</span>
          {shown.action && (
            <Button
              onClick={() => {
                dismiss(shown);
                shown.action?.run();
              }}
            >
              {shown.action.label}
            </Button>
          )}
          <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => dismiss(shown)}>
            <X aria-hidden />
          </button>
        </div>
      ))}
    </div>
  );
}
