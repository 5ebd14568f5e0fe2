import { jux } from "juxscript"

// The CSS for a container's layout. What has no value is left out.
function layoutCss2({ direction, gap }: Record<string, unknown>): string {
    const css: string[] = []
    if ([direction, gap].some((value) => value !== undefined)) {
        css.push(`display: flex; flex-direction: ${direction || "column"};`)
    }
    if (typeof gap === "number") css.push(`gap: ${gap}px;`)
    else if (gap) css.push(`gap: ${gap};`)
    return css.join(" ")
}

type Way = "row" | "column"

export function panel(way: Way, gap: number, wrap: boolean, padding: string) {
    return jux.container("a").style(`display: flex; flex-direction: ${way}; gap: ${gap}px; flex-wrap: ${wrap ? "wrap" : "nowrap"}; padding: ${padding};`)
}

export function optional(layoutCss: string, gap?: number) {
    return jux.container("b").style(layoutCss2({ gap })).class(layoutCss)
}

function everyCallIsSeen(gap = 8) {
    return jux.container("c").style(`display: flex; flex-direction: column; gap: ${gap}px;`)
}
everyCallIsSeen()
everyCallIsSeen(4)

function handedOn(gap = 8) {
    return jux.container("d").style(layoutCss2({ direction: "column", gap }))
}
handedOn()
sizes.map(handedOn)

jux.container("e").style(`display: flex; flex-direction: column; justify-content: ${wide ? "space-between" : narrow ? "flex-start" : "center"};`)
