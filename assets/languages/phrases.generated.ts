// Written by `npm run add-language`.
import type { PhrasePack } from '../../core/family/phrase-pack.ts';
import dePack from './de/phrases.json' with { type: 'json' };
import enPack from './en/phrases.json' with { type: 'json' };
import esPack from './es/phrases.json' with { type: 'json' };
import frPack from './fr/phrases.json' with { type: 'json' };
import itPack from './it/phrases.json' with { type: 'json' };

const packs: Record<string, PhrasePack> = { en: enPack, es: esPack, fr: frPack, it: itPack, de: dePack };

export default packs;
