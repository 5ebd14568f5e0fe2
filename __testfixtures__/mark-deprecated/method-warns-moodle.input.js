export default class Modal {
    show() {
        this.open();
    }
}
