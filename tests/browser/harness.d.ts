import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import type { Input, Method, Results } from '../../host/api/index.ts';

export interface App {
  page: Page;
  data: string;
  errors: string[];
  call<M extends Method>(method: M, input?: Input<M>): Promise<Results[M]>;
  button(name: string): Locator;
  restart(): Promise<void>;
  close(): Promise<void>;
}

export function launchBrowser(): Promise<Browser>;
export function openApp(browser: Browser, pageOptions?: BrowserContextOptions): Promise<App>;
