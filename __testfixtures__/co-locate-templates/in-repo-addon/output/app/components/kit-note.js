import KitNote from 'kit/components/kit-note';

export default KitNote.extend({});
