import type { Localized } from '../common/language.js';

export const STANDARD_OPTION_IDS = ['yes', 'no', 'stable', 'unstable', 'grows', 'declines'] as const;

export const STANDARD_OPTIONS: Readonly<Record<(typeof STANDARD_OPTION_IDS)[number], Localized>> = {
  yes: { en: 'yes', 'pt-BR': 'sim' },
  no: { en: 'no', 'pt-BR': 'não' },
  stable: { en: 'stable', 'pt-BR': 'estável' },
  unstable: { en: 'unstable', 'pt-BR': 'instável' },
  grows: { en: 'grows', 'pt-BR': 'cresce' },
  declines: { en: 'declines', 'pt-BR': 'diminui' },
};
