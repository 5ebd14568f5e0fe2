import { Field, next, type FieldProps } from './field';

const input = { size: 1 };
const shared = { label: { bold: true } };
const plain = { label: 'Name' };

export const one = <Field label="Name" slotProps={{ input }} />;
export const deep = <Field slotProps={{ list: { role: 'a & b' } }} slots={{ icon: true }} />;
export const several = (
  <Field
    slotProps={{
      input: {
        size: 1, // the smallest
        end: <Field slotProps={{ label: input }} />,
      },
      // It must stand out.
      label: { bold: true }, /* for now */
    }}
    label="Name"
  >
    text
  </Field>
);
export const merged = (
  <Field
    slotProps={{
      input,
      // Tests look for this.
      list: { id: 'names', role: 'menu' },
    }}
  />
);
export const long = (
  <Field
    slotProps={{
      input: { size: 1, placeholder: 'A name, or a nickname', max: 80 },
    }}
    label="Name"
  />
);
export const notLiteral = <Field slotProps={{ ...shared, input }} />;
export const knownSpread = <Field {...plain} slotProps={{ input }} />;
export const lateAnchor = <Field label={next()} slotProps={{ input, label: next() }} />;

export const options = (InputProps: object): FieldProps => ({
  slotProps: {
    input: InputProps, // from the caller
    label: (input),
  },
  label: 'Name'
});
export const inline: FieldProps = { slotProps: { label: input, input } };

export const taken = <Field InputProps={input} slotProps={{ input }} />;
export const spread = (rest: FieldProps) => <Field InputProps={input} {...rest} />;
export const unknown = (all: FieldProps['slotProps']) => <Field slotProps={all} InputProps={input} />;
export const order = <Field InputProps={next()} label={next()} LabelProps={next()} />;
export const absent = <Field AbsentProps={input} />;
