import { precompileTemplate } from '@ember/template-compilation';

const scope = () => ({ a });
precompileTemplate('{{a}} {{b}}', { scope });
precompileTemplate('{{a}}', options);
precompileTemplate('{{a}}', { scope: () => ({ ...all }) });
