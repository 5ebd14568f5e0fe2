import { Component } from '@angular/core';

@Component({
  template: `<k-tab [shut]="shut" (k-shut)="go()" /><k-tab [attr.shut]="shut"></k-tab>`,
  styles: ['k-tab[shut] { color: red; }'],
})
export class Tabs {
  shut = false;
}
