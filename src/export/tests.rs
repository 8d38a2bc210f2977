use super::palette::colors;
use super::*;
use crate::examples;
use crate::run::{Passage, Run, Stride};
use crate::scenario::Scenario;
use crate::scene::{Color, Overlays, Scale, Shape, Viewport, narrate};

const HOSTILE: &str = "<b>&\n\\input{x}_%\n$#^~\"--'\n\u{FFFF}中";

fn figure(run: &Run, tick: u64) -> Scene {
    let (sheet, moment) = (Sheet { narrated: true, ..Sheet::default() }, run.moment(tick));
    let steps = Scale::of_steps(run, None, 0);
    let viewport = Viewport { size: sheet.size(), ticks: Scale::of_ticks(run, &steps), steps };
    let overlays = Overlays { chart: Chart::special_to(run), ..Overlays::default() };
    sheet.finish(
        Stage::new(run, &moment, &viewport, overlays).scene(),
        tick,
        &narrate(run, &moment),
    )
}

fn hostile() -> Run {
    let reading = crate::import::read("-", HOSTILE.as_bytes(), &Default::default()).unwrap();
    reading.scenario.with_scheme("direct").unwrap().run().unwrap()
}

fn small_examples() -> impl Iterator<Item = Run> {
    let small = examples::ALL.iter().filter(|example| example.name != "million");
    small.map(|example| example.scenario().unwrap().run().unwrap())
}

#[test]
fn the_palette_is_that_of_the_page() {
    let sheet = include_str!("../../www/styles/colors.css");
    for color in colors() {
        let [light, dark] =
            [Theme::Light, Theme::Dark].map(|theme| theme.hex(color).to_lowercase());
        let start = match color {
            Color::Shade(_) => format!(".tone-{} {{\n  --tone", color.name()),
            _ => format!("--{}", color.name()),
        };
        assert!(sheet.contains(&format!("{start}: light-dark(#{light}, #{dark});")), "{start}");
    }
}

#[test]
fn the_ramp_grows_lighter_and_can_be_read_in_every_theme() {
    for theme in [Theme::Light, Theme::Dark, Theme::Grey] {
        let luminance = |color| {
            let [_, red, green, blue] =
                u32::from_str_radix(&theme.hex(color), 16).unwrap().to_be_bytes();
            let linear = |level| ((f64::from(level) / 255.0 + 0.055) / 1.055).powf(2.4);
            0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05
        };
        let ramp: Vec<_> = (0..13).map(|j| luminance(Color::zone(j, 13))).collect();
        assert!(ramp.is_sorted_by(|a, b| a < b), "{theme:?}");
        let paper = luminance(Color::Paper);
        assert!(ramp.iter().all(|shade| (shade / paper).max(paper / shade) > 4.4), "{theme:?}");
    }
}

#[test]
fn labels_stay_text_in_svg() {
    for (tick, label) in [(1, "<b>&"), (2, r"\input{x}_%")] {
        let file = svg::write(&figure(&hostile(), tick), Theme::Light);
        let document = roxmltree::Document::parse(&file).unwrap();
        let known = |name| ["", "svg", "path", "text", "tspan"].contains(&name);
        assert!(document.descendants().all(|node| known(node.tag_name().name())));
        let anchored = document.descendants().filter(|node| node.has_attribute("text-anchor"));
        assert!(anchored.map(|text| text.children().count()).max() == Some(1));
        assert!(document.descendants().any(|node| node.text() == Some(label)), "{label}");
    }
    roxmltree::Document::parse(&svg::write(&figure(&hostile(), 4), Theme::Dark)).unwrap();
}

#[test]
fn labels_stay_text_in_tikz() {
    let scenes = [1, 2, 3, 4].map(|tick| figure(&hostile(), tick));
    let stills = scenes.each_ref().map(|scene| tikz::write(scene, Theme::Light)).concat();
    for file in [stills, tikz::write_overlays(&scenes, Theme::Light)] {
        let nodes: String = file.lines().filter(|line| line.starts_with(r"\node")).collect();
        assert!(nodes.contains(r"\symbol{92}}input") && nodes.contains("[U+4E2D]"));
        assert!(
            nodes.split(r"\node").all(|node| node.contains("[U+") == node.contains("resizebox"))
        );
        assert!(!nodes.contains(r"\input") && !nodes.contains(['%', '_', '&', '#', '^', '<']));
        assert_eq!(nodes.matches('{').count(), nodes.matches('}').count());
    }
}

#[test]
fn tex_can_set_every_sign_of_the_examples_and_captions_keep_within_the_sheet() {
    for run in small_examples() {
        for tick in (0..=run.ticks()).step_by(1 + run.ticks() as usize / 40) {
            let scene = figure(&run, tick);
            assert!(!tikz::write(&scene, Theme::Light).contains("[U+"), "{}", run.scheme.id);
            let lines = scene.layers.last().unwrap().shapes.iter().map(|shape| match shape {
                Shape::Text(line) if line.width() <= scene.width => line.phrase.to_string(),
                _ => "too wide".to_owned(),
            });
            let sentence = narrate(&run, &run.moment(tick)).to_string();
            assert!(lines.collect::<String>().ends_with(&sentence), "{sentence}");
        }
    }
}

#[test]
fn each_overlay_is_exactly_its_own_figure() {
    let run = Scenario::from_example("proof").unwrap().run().unwrap();
    let scenes: Vec<_> = (20..40).map(|tick| figure(&run, tick)).collect();
    let file = tikz::write_overlays(&scenes, Theme::Light);
    let (body, frame) = file.split_once("}\n\\begin{frame}").unwrap();
    assert!(frame.len() < 2000, "the overlays are outside the frame");
    let mut alone = 0;
    for (overlay, scene) in (1..).zip(&scenes) {
        let covers = |range: &str| {
            let (first, last) = range.split_once('-').unwrap_or((range, range));
            (first.parse().unwrap()..=last.parse::<u32>().unwrap()).contains(&overlay)
        };
        let groups = body.split(r"\only<").skip(1).map(|group| group.split_once(">{\n").unwrap());
        let shown = groups.filter(|(when, _)| {
            let (ranges, handout) = when.split_once('|').unwrap();
            let is_shown = ranges.split(',').any(covers);
            assert!(overlay < 20 || is_shown == handout.starts_with("handout:1"), "{when}");
            is_shown
        });
        let shown: String = shown.map(|(_, group)| group.strip_suffix("}\n").unwrap()).collect();
        let figure = tikz::write(scene, Theme::Light);
        let figure = figure.split_once("bounding box").unwrap().1.split_once('\n').unwrap().1;
        assert_eq!(shown, figure.split_once(r"\end{tikzpicture}").unwrap().0);
        alone += figure.len();
    }
    assert!(file.len() < alone * 2 / 3, "{} of {alone}", file.len());
}

#[test]
fn frames_keep_both_ends_and_are_thinned_when_too_many() {
    let run =
        Scenario::from_pattern("x.x2.3x").unwrap().with_scheme("direct").unwrap().run().unwrap();
    let frames = |stride: Stride, most| {
        Frames::over(Passage { first: 0, last: 6 }, most, |tick| stride.after(&run, tick))
    };
    assert_eq!(frames(Stride::Output, 5), Frames { ticks: vec![0, 1, 3, 4, 6], thinned: false });
    assert_eq!(frames(Stride::Tick, 4), Frames { ticks: vec![0, 2, 4, 6], thinned: true });
}

#[test]
fn a_gif_plays_back_its_frames() {
    let first: Vec<u8> = (0..12).flat_map(|shade| [20 * shade, 0, 9, 255]).collect();
    let mut second = first.clone();
    second[21] = 200;
    let mut animation = gif::Animation::new(4, 3).unwrap();
    for frame in [&first, &second, &second] {
        animation.add(frame, 0.25).unwrap();
    }
    assert!(animation.add(&first[4..], 0.25).is_err());
    let file = animation.finish().unwrap();
    let mut options = ::gif::DecodeOptions::new();
    options.set_color_output(::gif::ColorOutput::RGBA);
    let (mut decoder, mut screen) = (options.read_info(&file[..]).unwrap(), vec![0; 48]);
    for expected in [&first, &second, &second] {
        let frame = decoder.read_next_frame().unwrap().unwrap();
        let band = screen[16 * frame.top as usize..].chunks_mut(4).zip(frame.buffer.chunks(4));
        band.filter(|(_, new)| new[3] > 0).for_each(|(old, new)| old.copy_from_slice(new));
        assert_eq!((&screen, frame.delay), (expected, 25));
    }
}

#[test]
fn a_row_that_is_left_out_takes_its_name_and_its_room_along() {
    let run = Scenario::from_example("queue").unwrap().run().unwrap();
    let steps = Scale::of_steps(&run, None, 0);
    let viewport =
        Viewport { size: Sheet::default().size(), ticks: Scale::of_ticks(&run, &steps), steps };
    let without = |row: &str| {
        let overlays =
            Overlays { omitted: Omitted::those(|name| name == row), ..Default::default() };
        let scene = Stage::new(&run, &run.moment(20), &viewport, overlays).scene();
        (scene.height, svg::write(&scene, Theme::Light))
    };
    let (height, whole) = without("");
    for (row, name) in [
        ("as-found", ">as found<"),
        ("size", ">in buffer<"),
        ("stream", ">tick<"),
        ("lanes", ">M<"),
    ] {
        let (lower, file) = without(row);
        assert!(lower < height && whole.contains(name) && !file.contains(name), "{row}");
    }
}

#[test]
fn a_grey_figure_has_no_colour() {
    for hex in colors().map(|color| Theme::Grey.hex(color)) {
        assert_eq!(hex, hex[..2].repeat(3));
    }
}

#[test]
fn a_video_has_every_frame_its_length_and_its_keys() {
    use super::mp4::{Codec, Format, Frame, write};
    let format = Format { codec: Codec::H264, width: 16, height: 8, frames_a_second: 4 };
    let first = [0, 0, 0, 1, 0x67, 66, 0, 40, 0, 0, 0, 1, 0x68, 9, 0, 0, 1, 0x65, 0, 7];
    let frames = |first: &[u8]| {
        let frame = |bytes: &[u8], is_key| Frame { bytes: bytes.to_vec(), is_key };
        vec![frame(first, true), frame(&[0, 0, 1, 0x41, 5], false), frame(&[0, 0, 1, 0x41], false)]
    };
    let file = write(format, frames(&first)).unwrap();
    let length = file.len() as u64;
    let mut video = ::mp4::Mp4Reader::read_header(std::io::Cursor::new(file), length).unwrap();
    assert_eq!((video.duration().as_millis(), video.sample_count(1).unwrap()), (750, 3));
    assert_eq!(video.tracks()[&1].sequence_parameter_set().unwrap(), [0x67, 66, 0, 40]);
    let [key, next] = [1, 2].map(|number| video.read_sample(1, number).unwrap().unwrap());
    assert_eq!((&key.bytes[..], key.is_sync), (&[0, 0, 0, 3, 0x65, 0, 7][..], true));
    assert_eq!((next.start_time, next.is_sync), (250, false));
    for cut in 0..13 {
        assert!(write(format, frames(&first[..cut])).is_err(), "{cut}");
    }
}
