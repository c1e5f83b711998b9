export const warehouse = { isUp: true };

/** As a careless driver would word it. */
export const failure = () =>
  new Error(
    `select * from parcels failed at postgres://shop:hunter2@db/shop with ${process.env.WAREHOUSE_TOKEN}`,
  );
