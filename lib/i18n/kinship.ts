import type { Family } from '@/lib/cast/family';
import { kinChains } from '@/lib/cast/kin-chain';
import { inLanguage } from './language';
import { enKinship, type KinshipName } from './messages/en-kinship';
import { zhKinship } from './messages/zh-kinship';

/** What `to` is to `from`, where the language has a plain name for a chain of family ties between them. */
export function kinshipName(family: Family, from: number, to: number, language: string): KinshipName | undefined {
  const nameOf = inLanguage(language, { en: enKinship, zh: zhKinship });
  return kinChains(family, from, to).map(nameOf).find(Boolean);
}
