import { Component, type ReactNode } from 'react';

interface Props {
  children: ReactNode;
}

/** Leaves out a part that fails, so that the rest of the page stays. Next's `catchError` would mount it again at each tap. */
export class ErrorBoundary extends Component<Props, { hasFailed?: true }> {
  override state: { hasFailed?: true } = {};

  static getDerivedStateFromError(): { hasFailed: true } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
