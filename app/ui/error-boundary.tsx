import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../engine/internal.ts';
import { Button } from './button.tsx';
import { EmptyState } from './empty-state.tsx';

interface Props {
  /** Completes "The … stopped working". */
  name: string;
  /** When this changes, the children are tried again. */
  retryOn?: unknown;
  /** Shown in place of the usual notice. */
  fallback?: (message: string, retry: () => void) => ReactNode;
  children: ReactNode;
}

interface State {
  message: string | undefined;
  retryOn: unknown;
}

/** Keeps a crash to one panel. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = { message: undefined, retryOn: this.props.retryOn };

  static getDerivedStateFromError(error: unknown): Partial<State> {
    return { message: messageOf(error) };
  }

  static getDerivedStateFromProps({ retryOn }: Props, state: State): State | null {
    return retryOn === state.retryOn ? null : { message: undefined, retryOn };
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    const retry = () => this.setState({ message: undefined });
    if (this.props.fallback) return this.props.fallback(message, retry);
    return (
      <EmptyState
        icon={TriangleAlert}
        title={`The ${this.props.name} stopped working`}
        actions={<Button onClick={retry}>Try again</Button>}
      >
        Your project is intact, and the other panels still work. <code>{message}</code>
      </EmptyState>
    );
  }
}
