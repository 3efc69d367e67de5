/** Listeners by topic. */
export class Subscriptions<Topic, Message> {
  private readonly listeners = new Map<Topic, Set<(message: Message) => void>>();

  /** Gives the function that ends the subscription. */
  add(topic: Topic, listener: (message: Message) => void): () => void {
    // Wrapped, so that one function can subscribe twice and end each on its own.
    const entry = (message: Message): void => listener(message);
    const entries = this.listeners.get(topic) ?? new Set();
    this.listeners.set(topic, entries.add(entry));
    return () => void entries.delete(entry);
  }

  /** A delivery for each listener there is now. One that has unsubscribed by then is passed over. */
  deliveries(topic: Topic, message: () => Message): (() => void)[] {
    const entries = this.listeners.get(topic);
    if (!entries?.size) return [];
    const content = message();
    return Array.from(entries, (entry) => () => (entries.has(entry) ? entry(content) : undefined));
  }
}
