export interface FieldProps {
  label?: string;
  children?: unknown;
  /** @deprecated Use `slotProps.input` instead. */
  InputProps?: object;
  /** @deprecated Use `slotProps.label` instead. */
  LabelProps?: object;
  /** @deprecated Use `slotProps.list.role` instead. */
  listRole?: string;
  /** @deprecated Use `slots.icon` instead. */
  Icon?: unknown;
  /** @deprecated Use `slotProps.absent` instead. */
  AbsentProps?: object;
  slots?: { icon?: unknown };
  slotProps?: { input?: object; label?: object; list?: { role?: string; id?: string } };
}
export declare function Field(props: FieldProps): any;
export declare function next(): any;
