export interface AttributeValue {
  id: number;
  code: string;
  value: string;
}

/** Numbers each attribute's values, so that a product holds small numbers and not texts. */
export class ValueTable {
  /** By id. */
  readonly all: AttributeValue[] = [];
  readonly byCode = new Map<string, Map<string, AttributeValue>>();

  add(code: string, value: string): AttributeValue {
    let values = this.byCode.get(code);
    if (!values) this.byCode.set(code, (values = new Map()));
    let known = values.get(value);
    if (!known) {
      known = { id: this.all.length, code, value };
      this.all.push(known);
      values.set(value, known);
    }
    return known;
  }
}
