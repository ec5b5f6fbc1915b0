import type { Language } from '../../syntax/language.ts';

export declare const language: Language;
