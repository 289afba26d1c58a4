import { Button, Container } from "@mantine/core";
import { Compass, Lock, TriangleAlert } from "lucide-react";
import { Link, Navigate, Outlet } from "react-router";
import { Empty, Loaded } from "../common/states";
import { holdsAny, type Role, signInAddress, useMe } from "./session";

/** Only explains: the portal itself checks every request. */
export function RequireRole({ any }: { any: Role[] }) {
  return (
    <Loaded query={useMe()}>
      {(me) => {
        if (holdsAny(me, any)) return <Outlet />;
        if (me?.roles.length === 0) return <Navigate to="/" replace />;
        if (me) {
          return (
            <Empty
              icon={Lock}
              title="Your account cannot open this page"
              text={`It needs the role ${any.join(" or ")}.`}
            />
          );
        }
        return (
          <Empty icon={Lock} title="Sign in to see this page" text="You come back here afterwards.">
            <Button component="a" href={signInAddress()}>
              Sign in
            </Button>
          </Empty>
        );
      }}
    </Loaded>
  );
}

export function NotFound() {
  return (
    <Empty icon={Compass} title="There is no such page" text="Check the address, or start again.">
      <Button component={Link} to="/">
        Go to the start page
      </Button>
    </Empty>
  );
}

export function Crashed() {
  return (
    <Container py="xl">
      <Empty icon={TriangleAlert} title="This page could not be shown" text="What you saved is safe.">
        <Button onClick={() => location.reload()}>Reload</Button>
      </Empty>
    </Container>
  );
}
