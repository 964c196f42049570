#pragma once

#include <string_view>

/// Strokes on a 24-unit grid, as SVG path data.
namespace graphfit::ui::icon {

using Path = std::string_view;

inline constexpr Path kAlert = "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18M12 7.5v5.5M12 16.5v.01";
inline constexpr Path kAward = "M12 3a6 6 0 1 0 .01 0M8.5 14L7.5 21l4.5-2.5l4.5 2.5l-1-7";
inline constexpr Path kCheck = "M5 12.5l4.5 4.5L19 7.5";
inline constexpr Path kClose = "M6.5 6.5l11 11M17.5 6.5l-11 11";
inline constexpr Path kColumns = "M3.5 5h7v14h-7zM13.5 5h7v14h-7z";
inline constexpr Path kDown = "M7 10l5 5l5-5";
inline constexpr Path kDownload = "M12 4v11M7.5 11l4.5 4.5l4.5-4.5M5 20h14";
inline constexpr Path kExport = "M12 15V4M8 7.5l4-4l4 4M5 13v5a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2v-5";
inline constexpr Path kFile = "M13.5 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8.5zM13.5 3v5.5H19";
inline constexpr Path kFilter = "M4 5h16l-6 7.5V18l-4 2v-7.5z";
inline constexpr Path kFit = "M4 9V5h4M16 5h4v4M20 15v4h-4M8 19H4v-4";
inline constexpr Path kFlag = "M6 21V4h12l-3 4.5l3 4.5H6";
inline constexpr Path kFlow = "M2 9.5h5v5H2zM17 3.5h5v5h-5zM17 15.5h5v5h-5zM7 12c6 0 4-6 10-6M7 12c6 0 4 6 10 6";
inline constexpr Path kFocus = "M12 5a7 7 0 1 0 0 14a7 7 0 0 0 0-14M12 2v5M12 17v5M2 12h5M17 12h5";
inline constexpr Path kFolder = "M3 7a2 2 0 0 1 2-2h4l2.5 2.5H19a2 2 0 0 1 2 2V17a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2z";
inline constexpr Path kHidden = "M4 4l16 16M10 6.2c5-1 9 1.8 11.5 5.8l-2.5 3M6.5 7.5L2.5 12c3 5 8 7.5 13.5 5.2";
inline constexpr Path kInfo = "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18M12 11v5.5M12 7.5v.01";
inline constexpr Path kList = "M9 6.5h11M9 12h11M9 17.5h11M4.5 6.5v.01M4.5 12v.01M4.5 17.5v.01";
inline constexpr Path kLock = "M5.5 11h13v9h-13zM8.5 11V7.5a3.5 3.5 0 0 1 7 0V11";
inline constexpr Path kMarker = "M14 4l5 5l-7.5 7.5H8L6.5 15v-3.5zM4 20.5h16";
inline constexpr Path kMerge = "M3 6h2c5 0 4 6 9 6h7M3 18h2c5 0 4-6 9-6M18 9l3 3l-3 3";
inline constexpr Path kMinus = "M6 12h12";
inline constexpr Path kMoon = "M10 4a8.3 8.3 0 1 0 10 10A7.5 7.5 0 0 1 10 4";
inline constexpr Path kMore = "M5 11.5v1h.5v-1zM11.75 11.5v1h.5v-1zM18.5 11.5v1h.5v-1z";
inline constexpr Path kNetwork =
    "M6 3.5a2.5 2.5 0 1 0 .01 0M19 7.5a2.5 2.5 0 1 0 .01 0M9 16.5a2.5 2.5 0 1 0 .01 0"
    "M8.5 6.8l8 2.4M6.6 8.5l1.8 8M17 11.8l-6 5.4";
inline constexpr Path kPencil = "M4 20l1-4.5L16 4.5l3.5 3.5L8.5 19zM13.5 7l3.5 3.5";
inline constexpr Path kPicture = "M4 5h16v14H4zM4 16l5-5l5 5l2-2l4 4M15.5 9v.01";
inline constexpr Path kPin = "M8 4h8M9.5 4v6L6.5 15h11l-3-5V4M12 15v6";
inline constexpr Path kPlus = "M6 12h12M12 6v12";
inline constexpr Path kPrinter = "M7 8V4h10v4M7 17H4V8h16v9h-3M7 13h10v7H7z";
inline constexpr Path kRedo = "M15.5 5L20 9.5L15.5 14M20 9.5H9a5 5 0 0 0 0 10h3";
inline constexpr Path kLeft = "M14 7l-5 5l5 5";
inline constexpr Path kRight = "M10 7l5 5l-5 5";
inline constexpr Path kSearch = "M10.5 4a6.5 6.5 0 1 0 .01 0M15.5 15.5L20 20";
inline constexpr Path kShown = "M2.5 12c4.5-8 14.5-8 19 0c-4.5 8-14.5 8-19 0M12 9.5a2.5 2.5 0 1 0 .01 0";
inline constexpr Path kShuffle = "M3 7h2c6 0 5 10 11 10h5M3 17h2c6 0 5-10 11-10h5M18 4l3 3l-3 3M18 14l3 3l-3 3";
inline constexpr Path kSpark = "M12 3c1 6 3 8 9 9c-6 1-8 3-9 9c-1-6-3-8-9-9c6-1 8-3 9-9";
inline constexpr Path kStop = "M7 7h10v10H7z";
inline constexpr Path kSun =
    "M12 8a4 4 0 1 0 .01 0M12 2.5V4M12 20v1.5M2.5 12H4M20 12h1.5M5.3 5.3l1 1M17.7 17.7l1 1M5.3 18.7l1-1M17.7 6.3l1-1";
inline constexpr Path kTable = "M4 5h16v14H4zM4 10h16M10 5v14";
inline constexpr Path kTrace = "M4 18h11a3 3 0 0 0 0-6H9a3 3 0 0 1 0-6h11M17 3l3 3l-3 3";
inline constexpr Path kTrash = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13";
inline constexpr Path kUndo = "M8.5 5L4 9.5L8.5 14M4 9.5h11a5 5 0 0 1 0 10h-3";
inline constexpr Path kUp = "M7 14l5-5l5 5";

}  // namespace graphfit::ui::icon
