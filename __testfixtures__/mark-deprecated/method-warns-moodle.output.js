import deprecated from 'core/deprecated';

export default class Modal {
    /**
     * @deprecated Use it's *\/ open instead. This will be removed in a future major release.
     * @deprecationExpectedRemoval v10
     */
    show() {
        deprecated('Modal.show', { replacement: 'it\'s */ open' });
        this.open();
    }
}
