import { type JSX, render } from 'preact';
import { interfaceLanguage } from '../../core/extension/i18n.ts';
import { Notices } from './notices.tsx';

export function mount(title: string, view: JSX.Element): void {
  document.title = title;
  document.documentElement.lang = interfaceLanguage();
  render(
    <>
      {view}
      <Notices />
    </>,
    document.body,
  );
}
