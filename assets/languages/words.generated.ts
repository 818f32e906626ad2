import type { WordPack } from '../../core/text/word-pack.ts';
import de from './de/words.json' with { type: 'json' };
import en from './en/words.json' with { type: 'json' };
import es from './es/words.json' with { type: 'json' };
import fr from './fr/words.json' with { type: 'json' };
import it from './it/words.json' with { type: 'json' };

const packs: Record<string, WordPack> = { en, de, es, fr, it };

export default packs;
