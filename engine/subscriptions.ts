/** Keeps listeners by topic, and prepares the calls that will deliver a message to them. */
export class Subscriptions<Topic, Message> {
  private readonly listeners = new Map<Topic, Set<(message: Message) => void>>();

  /** Gives the function that ends the subscription. */
  add(topic: Topic, listener: (message: Message) => void): () => void {
    // The listener is wrapped so that one function can subscribe twice, and each subscription can end on its own.
    const entry = (message: Message): void => listener(message);
    const entries = this.listeners.get(topic) ?? new Set();
    this.listeners.set(topic, entries.add(entry));
    return () => void entries.delete(entry);
  }

  /** Returns a call for each current listener. A call does nothing if its listener has unsubscribed in the meantime. */
  deliveries(topic: Topic, message: () => Message): (() => void)[] {
    const entries = this.listeners.get(topic);
    if (!entries?.size) return [];
    const content = message();
    return Array.from(entries, (entry) => () => (entries.has(entry) ? entry(content) : undefined));
  }
}
