import type { PhrasePack } from '../../core/family/phrase-pack.ts';
import de from './de/phrases.json' with { type: 'json' };
import en from './en/phrases.json' with { type: 'json' };
import es from './es/phrases.json' with { type: 'json' };
import fr from './fr/phrases.json' with { type: 'json' };
import it from './it/phrases.json' with { type: 'json' };

const packs: Record<string, PhrasePack> = { en, es, fr, it, de };

export default packs;
