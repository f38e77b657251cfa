package org.gammatoys.runner.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.Interval;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The look that all plots share: large type for a talk, and colours that colour-blind readers can tell apart. */
final class Style {
    /** Okabe and Ito's palette, without its yellow, which is faint on white. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
    static final Font TITLE = TEXT.deriveFont(Font.BOLD, 16f);
    static final Color INK = new Color(0x222222);
    static final Color GUIDE = new Color(0x666666);
    static final BasicStroke THIN = new BasicStroke(1);
    static final BasicStroke SOLID = new BasicStroke(2);
    static final BasicStroke DASHED =
            new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, new float[] {7, 5}, 0);

    static final BasicStroke DOTTED =
            new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, new float[] {3, 3}, 0);

    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, false);

    private Style() {}

    static Color colour(int index) {
        return new Color(COLOURS[index % COLOURS.length]);
    }

    /** The colour with an opacity from 0 to 255. */
    static Color faint(Color colour, int opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
    }

    /** There are five shapes to seven colours, so 35 curves differ in one or the other. */
    static Marker marker(int index) {
        List<Marker> shapes = List.of(
                SeriesMarkers.CIRCLE,
                SeriesMarkers.SQUARE,
                SeriesMarkers.DIAMOND,
                SeriesMarkers.TRIANGLE_UP,
                SeriesMarkers.TRIANGLE_DOWN);
        return shapes.get(index % shapes.size());
    }

    static XYChart chart(Titles titles, Interval x, Interval y) {
        XYChart chart = new XYChart(1, 1);
        chart.setTitle(titles.top());
        chart.setXAxisTitle(titles.x());
        chart.setYAxisTitle(titles.y());
        XYStyler styler = chart.getStyler();
        styler.setChartBackgroundColor(Color.WHITE)
                .setChartFontColor(INK)
                .setChartTitleVisible(false)
                .setLocale(Locale.ROOT)
                .setPlotBorderColor(INK)
                .setPlotContentSize(1)
                .setMarkerSize(9)
                .setChartPadding(12);
        styler.setLegendFont(TEXT.deriveFont(14f))
                .setLegendBorderColor(Color.WHITE)
                .setLegendPadding(6)
                .setLegendPosition(Styler.LegendPosition.InsideNW);
        styler.setAxisTitleFont(TEXT.deriveFont(17f))
                .setAxisTickLabelsFont(TEXT)
                .setAxisTickLabelsColor(INK)
                .setPlotGridLinesVisible(false)
                .setPlotTicksMarksVisible(false)
                .setAxisTicksLineVisible(false)
                .setPlotMargin(0)
                .setAxisTickMarkLength(5)
                .setErrorBarsColorSeriesColor(true)
                .setXAxisTickMarkSpacingHint(70)
                .setYAxisTickMarkSpacingHint(50);
        styler.setXAxisTickLabelsFormattingFunction(Style::tick).setYAxisTickLabelsFormattingFunction(Style::tick);
        styler.setXAxisMin(x.low()).setXAxisMax(x.high()).setYAxisMin(y.low()).setYAxisMax(y.high());
        // XChart draws no axes without a series, and puts its ticks on the data if those are evenly spaced.
        List<Dot> uneven = DoubleStream.of(0, 0.1234, 1)
                .mapToObj(at -> new Dot(x.low() + at * x.width(), y.low() + at * y.width()))
                .toList();
        line(chart, "", uneven, new Color(0, 0, 0, 0), SeriesLines.NONE);
        return chart;
    }

    /** Adds a line, with error bars if a dot has an error. With an empty label it stays out of the legend. */
    static XYSeries line(XYChart chart, String label, List<Dot> dots, Color colour, BasicStroke stroke) {
        // XChart wants its series' names unique, which labels need not be.
        XYSeries series = chart.addSeries(
                Integer.toString(chart.getSeriesCollection().size()),
                dots.stream().mapToDouble(Dot::x).toArray(),
                dots.stream().mapToDouble(Dot::y).toArray(),
                hasErrors(dots) ? dots.stream().mapToDouble(Dot::error).toArray() : null);
        series.setMarker(SeriesMarkers.NONE)
                .setMarkerColor(colour)
                .setLineColor(colour)
                .setLineStyle(stroke);
        series.setLabel(label.isEmpty() ? " " : label).setShowInLegend(!label.isEmpty());
        return series;
    }

    static boolean hasErrors(List<Dot> dots) {
        return dots.stream().anyMatch(dot -> dot.error() > 0);
    }

    /** Shades the area under a line. */
    static void fill(XYSeries series, Color colour) {
        series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Area).setFillColor(colour);
    }

    /** The values' range with a margin, which is never empty. */
    static Interval around(DoubleStream values) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        if (all.getCount() == 0) {
            return new Interval(0, 1);
        }
        double width = all.getMax() - all.getMin();
        double margin =
                width > 1e-9 * Math.abs(all.getMax()) ? 0.07 * width : Math.max(0.1 * Math.abs(all.getMax()), 0.01);
        return new Interval(all.getMin() - margin, all.getMax() + margin);
    }

    static String tick(double value) {
        return Math.abs(value) < 1e-12
                ? "0"
                : Words.number(new BigDecimal(value, new MathContext(7)).doubleValue())
                        .replace('-', '\u2212');
    }

    static int widest(Stream<String> labels) {
        return labels.mapToInt(Style::width).max().orElse(0);
    }

    static int width(String text) {
        return width(text, TEXT);
    }

    static int width(String text, Font font) {
        return (int) Math.ceil(font.getStringBounds(text, MEASURE).getWidth());
    }

    /** The lines of a title, which break at spaces, and within a word only if that is too long by itself. */
    static List<String> wrapped(String title, int room) {
        List<String> lines = new ArrayList<>();
        for (String rest = title.strip(); !rest.isEmpty(); ) {
            int end = rest.length();
            while (end > 1 && width(rest.substring(0, end), TITLE) > room) {
                end = rest.lastIndexOf(' ', end - 1) > 0
                        ? rest.lastIndexOf(' ', end - 1)
                        : rest.offsetByCodePoints(end, -1);
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    static void write(Graphics2D g, String text, double x, double middle) {
        write(g, text, TEXT, x, middle);
    }

    /** Draws text as outlines, as XChart does, so that an SVG or a PDF looks the same without the font. */
    static void write(Graphics2D g, String text, Font font, double x, double middle) {
        g.setColor(INK);
        g.fill(new TextLayout(text, font, MEASURE)
                .getOutline(AffineTransform.getTranslateInstance(x, middle + 0.36 * font.getSize())));
    }
}
