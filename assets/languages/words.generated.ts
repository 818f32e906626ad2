import type { WordPack } from '../../core/text/word-pack.ts';
import en from './en/words.json' with { type: 'json' };

const packs: Record<string, WordPack> = { en };

export default packs;
