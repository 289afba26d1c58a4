import { useQuery } from "@tanstack/react-query";
import { api, bodyOf, hasStatus } from "../api/client";
import type { Me } from "../api/types";

export type Role = "vendor" | "staff" | "auditor";

/** Who is signed in, or null. It is read once, so that a session that ends does not take a half-filled form away. */
export function useMe() {
  return useQuery({
    queryKey: ["me"],
    staleTime: Number.POSITIVE_INFINITY,
    queryFn: (): Promise<Me | null> =>
      bodyOf(api.GET("/api/v1/me")).catch((error: unknown) => {
        if (hasStatus(error, 401)) return null;
        throw error;
      }),
  });
}

export function holdsAny(me: Me | null | undefined, roles: Role[]): boolean {
  return roles.some((role) => me?.roles.includes(role));
}

export function useRole(role: Role): boolean {
  return holdsAny(useMe().data, [role]);
}

/** Whether the viewer acts for this vendor. */
export function useOwns(organisation: { alias: string }): boolean {
  const me = useMe().data;
  return holdsAny(me, ["vendor"]) && (me?.organisations.some((it) => it.alias === organisation.alias) ?? false);
}

export function signInAddress(): string {
  return `/auth/login?next=${encodeURIComponent(location.pathname + location.search)}`;
}

export function signUpAddress(): string {
  return `${signInAddress()}&prompt=create`;
}

/** Leaves the page to fetch new tokens, which name the organisations that the user now belongs to. */
export function renewSession(next: string) {
  location.assign(`/auth/renew?next=${encodeURIComponent(next)}`);
}
