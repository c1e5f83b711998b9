import data from "../../generated/data.json";
import Listing from "../Listing";

export default function Cached() {
  return <Listing data={data} />;
}
