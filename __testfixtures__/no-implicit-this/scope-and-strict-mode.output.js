import { precompileTemplate } from '@ember/template-compilation';
import { VERSION } from './version';

precompileTemplate('{{VERSION}} {{this.title}}', { scope: () => ({ VERSION }) });
precompileTemplate('{{VERSION}} {{title}}', { strictMode: true, scope: () => ({ VERSION }) });
