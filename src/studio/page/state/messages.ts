/** What the page has to say about the last thing that the user did. */
import { signal } from '@preact/signals';
import { messageOf } from '../../../builder/message-of.js';

export interface Message {
  kind: 'done' | 'error';
  text: string;
  details?: string[];
}

export const message = signal<Message | undefined>(undefined);

export function tell(text: string, details?: string[]): void {
  message.value = { kind: 'done', text, details };
}

export function complain(error: unknown): void {
  const [text, ...details] = messageOf(error).split('\n');
  message.value = { kind: 'error', text, details };
}
