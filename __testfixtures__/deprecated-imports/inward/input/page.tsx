import { Field, next, type FieldProps } from './field';

const input = { size: 1 };
const shared = { label: { bold: true } };
const plain = { label: 'Name' };

export const one = <Field label="Name" InputProps={input} />;
export const deep = <Field listRole="a &amp; b" Icon />;
export const several = (
  <Field
    InputProps={{
      size: 1, // the smallest
      end: <Field LabelProps={input} />,
    }}
    label="Name"
    // It must stand out.
    LabelProps={{ bold: true } /* for now */}
  >
    text
  </Field>
);
export const merged = (
  <Field
    InputProps={input}
    slotProps={{
      // Tests look for this.
      list: { id: 'names' },
    }}
    listRole="menu"
  />
);
export const long = (
  <Field
    InputProps={{ size: 1, placeholder: 'A name, or a nickname', max: 80 }}
    label="Name"
  />
);
export const notLiteral = <Field slotProps={shared} InputProps={input} />;
export const knownSpread = <Field {...plain} InputProps={input} />;
export const lateAnchor = <Field InputProps={input} label={next()} LabelProps={next()} />;

export const options = (InputProps: object): FieldProps => ({
  InputProps, // from the caller
  label: 'Name',
  LabelProps: (input)
});
export const inline: FieldProps = { LabelProps: input, slotProps: { input } };

export const taken = <Field InputProps={input} slotProps={{ input }} />;
export const spread = (rest: FieldProps) => <Field InputProps={input} {...rest} />;
export const unknown = (all: FieldProps['slotProps']) => <Field slotProps={all} InputProps={input} />;
export const order = <Field InputProps={next()} label={next()} LabelProps={next()} />;
export const absent = <Field AbsentProps={input} />;
